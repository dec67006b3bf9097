# This installation's settings. Paths start at this directory.
# The other keys, and where each is described, are in docs/configuration.md.

channels:
  - name: folder
    type: folder
    path: published

# No source is on until it is listed here.
# sources:
#   - name: inbox
#     type: folder
#     path: inbox

# Where 'reckoner serve' listens. Beyond loopback it needs TLS: see docs/agent.md.
# server:
#   host: 127.0.0.1
#   port: 8080
