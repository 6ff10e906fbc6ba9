"""What the widgets call in the browser: `call("x.f", args)` runs `f(**args)` from `x.py` here."""
