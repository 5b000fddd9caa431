"""Prints the expected values of AgreementTest, from scikit-learn."""
from sklearn.metrics import cohen_kappa_score

for a, b in [
    ("123455432133", "224454531123"),
    ("1125521", "2155511"),
    ("12345", "54321"),
    ("33333", "12345"),
    ("4454455445", "3343354334"),
]:
    kappa = cohen_kappa_score([*map(int, a)], [*map(int, b)], labels=[1, 2, 3, 4, 5], weights="quadratic")
    print(f'"{a}, {b}, {kappa!r}, {sum(x == y for x, y in zip(a, b))}",')
