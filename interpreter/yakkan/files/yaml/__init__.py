"""YAML text read into nodes that know their place, and checked against a JSON Schema."""
