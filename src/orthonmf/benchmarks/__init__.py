"""Our solvers beside scikit-learn's: quality, convergence and speed."""
