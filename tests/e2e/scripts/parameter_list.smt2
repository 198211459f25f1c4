; arguments: -p
