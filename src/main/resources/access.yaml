# Who may call, and how often. docs/access.md explains these settings.
holdfast:
  allow-anonymous: false
  rate-limit:
    requests: 300000
    period: 1m
