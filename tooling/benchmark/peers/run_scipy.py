"""SciPy on the objectives of src/problems/timed.ts, by the protocol of src/peers.ts."""

import sys
import time

import numpy as np
from scipy.optimize import minimize


def cheap(x):
    odd = x[::2]
    bend, gap = x[1::2] - odd * odd, 1 - odd
    g = np.empty_like(x)
    g[::2], g[1::2] = -400 * odd * bend - 2 * gap, 200 * bend
    return 100 * bend @ bend + gap @ gap, g


def costly(x):
    rise, gap = np.exp(x - 2 * np.roll(x, -1)), x - np.sin(np.arange(x.size) % 1000)
    share = rise / (1 + rise)
    return np.log1p(rise).sum() + 0.25 * gap @ gap, share - 2 * np.roll(share, 1) + 0.5 * gap


method, name, n = sys.argv[1:]
objective = {"cheap": cheap, "costly": costly}[name]
options = {"gtol": 1e-6, "maxiter": 500, **({"ftol": 0} if method == "L-BFGS-B" else {})}
x0 = np.tile([-1.2, 1.0], int(n) // 2)
begun, times = time.perf_counter(), []
while not times or time.perf_counter() - begun < 1:
    start = time.perf_counter()
    x = minimize(objective, x0, jac=True, method=method, options=options).x
    times.append(time.perf_counter() - start)
print(1e3 * min(times), np.abs(objective(x)[1]).max())
