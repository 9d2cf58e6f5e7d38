"""A study's output documents: the HTML report, the notebook and the LaTeX tables."""
