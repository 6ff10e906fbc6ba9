import sys

from rulecore.cli import main

sys.exit(main())
