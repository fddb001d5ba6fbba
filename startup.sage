# What `make sage` and `make notebook` run first: your own init.sage, and then the package.
if os.path.exists(os.path.join(DOT_SAGE, "init.sage")):
    load(os.path.join(DOT_SAGE, "init.sage"))

from sage_tduality import *
