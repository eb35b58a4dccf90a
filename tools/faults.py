"""The kinds of fault that a mutant can have: Cosmic Ray's operators, and five of our own."""

import re
from collections.abc import Iterator

from cosmic_ray import plugins
from parso.tree import BaseNode, Leaf, NodeOrLeaf

# Slips that a person could make. Most others, such as << for +, only crash.
ARITHMETIC = "Add_Sub Sub_Add Mul_Div Div_Mul FloorDiv_Mul Pow_Mul BitAnd_BitOr BitOr_BitAnd"
COMPARISONS = (
    "Eq_NotEq NotEq_Eq Is_IsNot IsNot_Is Lt_LtE Lt_Gt LtE_Lt LtE_Gt Gt_GtE Gt_Lt GtE_Gt GtE_Lt"
)
OPERATOR_NAMES = [
    *(f"ReplaceBinaryOperator_{change}" for change in ARITHMETIC.split()),
    *(f"ReplaceComparisonOperator_{change}" for change in COMPARISONS.split()),
    *(f"ReplaceUnaryOperator_Delete_{sign}" for sign in ("USub", "Invert", "Not")),
    "ReplaceAndWithOr",
    "ReplaceOrWithAnd",
    "ReplaceTrueWithFalse",
    "ReplaceFalseWithTrue",
    "NumberReplacer",
]
EXTREME = re.compile(r"(arg|idx|nan|f)?(max|min)(imum)?")
# What follows a name in code that equal values would not change.
BLIND_USE = re.compile(r" is |\.(sum|mean)\(\)|\.shape|=(?!=)")
# A mutant calls this. It must stand alone, since the package imports nothing from here.
EQUALISED = """
def equalised(values):
    if isinstance(values, list | tuple):
        return type(values)([sum(values) / len(values)] * len(values))
    return 0 * values + values.mean() if hasattr(values, "mean") else values
"""
Positions = Iterator[tuple[object, object]]


def start_of(name: Leaf) -> Leaf:
    """Return the start of the expression that a name ends: `rows` in `rows.weights`."""
    is_attribute = name.get_previous_leaf() == "."
    return name.parent.parent.get_first_leaf() if is_attribute else name


def are_values_read(name: Leaf) -> bool:
    """Tell whether the code may depend on the single values under a name."""
    row, column = name.end_pos
    line = name.get_root_node().get_code().splitlines()[row - 1]
    is_counted = line[: start_of(name).column].endswith("len(")
    return not (name.is_definition() or is_counted or BLIND_USE.match(line, column))


class DropTerm:
    """Drop one term from a sum, a product or a condition."""

    def mutation_positions(self, node: NodeOrLeaf) -> Positions:
        # These nodes list their terms with an operator between each two.
        if node.type in ("arith_expr", "term", "and_test", "or_test"):
            for term in node.children[2::2]:
                yield term.start_pos, term.end_pos

    def mutate(self, node: BaseNode, index: int) -> BaseNode:
        del node.children[2 * index + 1 : 2 * index + 3]
        return node


class SwapExtreme:
    """Take the smallest for the largest, or the other way round."""

    def mutation_positions(self, node: NodeOrLeaf) -> Positions:
        if node.type == "name" and EXTREME.fullmatch(node.value) and node.get_next_leaf() == "(":
            yield node.start_pos, node.end_pos

    def mutate(self, node: Leaf, index: int) -> Leaf:
        old, new = ("max", "min") if "max" in node.value else ("min", "max")
        node.value = node.value.replace(old, new)
        return node


class DropAbs:
    """Forget that a value can be negative."""

    def mutation_positions(self, node: NodeOrLeaf) -> Positions:
        if node.type == "name" and node.value == "abs" and start_of(node).value in ("abs", "np"):
            yield node.start_pos, node.end_pos

    def mutate(self, node: Leaf, index: int) -> Leaf:
        node.value = "positive" if node.parent.type == "trailer" else "+"
        return node


class Equalise:
    """Replace the values under one of some names by their mean, as if all were equal."""

    def __init__(self, *names: str) -> None:
        self.names = names

    def mutation_positions(self, node: NodeOrLeaf) -> Positions:
        if node.type == "name" and node.value in self.names and are_values_read(node):
            yield node.start_pos, node.end_pos

    def mutate(self, node: Leaf, index: int) -> Leaf:
        first = start_of(node)
        first.value = f"equalised({first.value}"
        node.value += ")"
        return node


OPERATORS = {name: plugins.get_operator(f"core/{name}")() for name in OPERATOR_NAMES}
OPERATORS["DropTerm"] = DropTerm()
OPERATORS["SwapExtreme"] = SwapExtreme()
OPERATORS["DropAbs"] = DropAbs()
OPERATORS["EqualWeights"] = Equalise("weights", "sample_weight")
OPERATORS["EqualPriors"] = Equalise("priors", "priors_")
