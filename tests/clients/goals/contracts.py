"""Functions with contracts, for CrossHair."""


def norm(x: int, y: int) -> int:
    """
    post: __return__ % 4 != 3
    """
    return x * x + y * y


def tetrahedral(n: int) -> int:
    """
    post: 6 * __return__ == n * (n + 1) * (n + 2)
    """
    return n * (n + 1) * (n + 2) // 6


def wrong_norm(x: int, y: int) -> int:
    """
    post: __return__ != 1000033
    """
    return x * x + y * y
