"""`python -m yakkan`."""

from yakkan.cli import main

raise SystemExit(main())
