"""The bundled tariffs, a folder for each."""
