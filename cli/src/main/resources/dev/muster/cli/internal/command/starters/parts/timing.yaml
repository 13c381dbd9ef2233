
# Each trip takes its nominal time times a factor between these two.
timing: {deviation: [0.8, 1.2], distribution: uniform}
simulation: {runs: 1000, laps: 5, seed: 1}
