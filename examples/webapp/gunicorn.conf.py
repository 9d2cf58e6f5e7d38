wsgi_app = "app:app"
bind = "127.0.0.1:8000"
workers = 4
preload_app = True  # The learner is made once, and each fork then draws differently.


def worker_exit(server, worker):
    """A worker that ends in good order hands in its last visits."""
    import app

    app.learner.sync(app.STATE)
