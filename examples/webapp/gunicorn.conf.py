wsgi_app = "app:app"
bind = "127.0.0.1:8000"
workers = 4
preload_app = True  # The learner is compiled once, and each fork then draws differently.
