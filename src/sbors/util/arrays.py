"""The two kinds of arrays in annotations. Importing them does not load the compiler."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Positions = NDArray[np.int64]
