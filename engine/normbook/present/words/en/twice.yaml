# The two evaluators disagree. Figures are in SI.
part: "the two evaluators first part here: NumPy gives {fast}, and sympy {exact}"
part_at: "the two evaluators first part here, at {place}: NumPy gives {fast}, and sympy {exact}"
no_verdict: >-
  So there is no verdict. Figures are in SI. The formula may magnify round-off, as a difference of
  two nearly equal terms does. If it does not, this is a fault of normbook: please report it.
met: a requirement that is met, utilisation {utilisation}
not_met: a requirement that is not met, utilisation {utilisation}
one_list: one list
another_list: another list

# They agree.
agreed: Computed twice, with NumPy and with sympy at 50 digits. The two agree.
examples_agreed: Each example is computed twice, with NumPy and with sympy at 50 digits.
method: Method
