"""User models, which generate each round's user. `interface.py` defines their protocol."""
