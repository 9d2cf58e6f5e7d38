"""`make findings` writes the README's results, docs/findings.md and their pictures from expected/.

The text is in the Jinja templates in this folder. A template looks each number up in a frozen
table. It also states with `require` what its sentences assume about the numbers, so that new
results cannot silently contradict the text.
"""
