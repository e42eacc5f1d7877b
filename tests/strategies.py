"""Hypothesis strategies made from the parameter declarations."""

from hypothesis import reject
from hypothesis import strategies as st

from kpension.errors import InputError


def allowed_values(parameter):
    """Any allowed value, with the default and both ends of the range drawn often."""
    low, high = parameter.low, parameter.high
    default = st.just(parameter.default)
    if parameter.kind == "file":
        return st.sampled_from([parameter.default, *parameter.choices])
    if parameter.kind == "flag":
        return st.booleans()
    if parameter.kind == "choice":
        return st.sampled_from(parameter.choices)
    if parameter.kind == "spells":
        return st.sampled_from([None, None, "1998-2009:280만,2015.3-2026:300만", "2030-2069:900만"])
    if parameter.kind == "year_list":
        return default | st.lists(st.integers(low, high), min_size=1, max_size=5)
    between = st.integers(low, high) if parameter.kind == "integer" else st.floats(low, high)
    numbers = st.sampled_from([low, high]) | between
    if parameter.kind == "schedule":
        years = st.integers(*parameter.years)
        return default | st.dictionaries(years, numbers, min_size=1, max_size=3)
    return default | numbers


@st.composite
def parameter_sets(draw, declaration, **fixed):
    """Accepted combinations of a chapter's parameters."""
    declared = declaration.declared()
    values = {name: draw(allowed_values(declared[name])) for name in declared if name not in fixed}
    try:
        return declaration(**values, **fixed)
    except InputError:
        reject()
