# Who may call, and how often. docs/access.md explains these settings.
holdfast:
  allow-anonymous: false
  rate-limit:
    requests: 300000
    failed-keys: 20
    period: 1m
