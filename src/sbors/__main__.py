"""`python -m sbors`."""

from sbors.cli import main

raise SystemExit(main())
