package sleec_test

import (
	"fmt"
	"math"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fuzzysleec/pkg/sleec"
)

// header is one line long, so the text after it starts on line 2.
const header = "EVENT Go, A, B, C MEASURE a: boolean MEASURE b: boolean MEASURE x: numeric MEASURE y: numeric " +
	"MEASURE s: scale(low, mid, high) MEASURE r: scale(low, mid, high) CONSTANT Limit = 2 * 5\n"

type values = map[string]sleec.Value

func load(tb testing.TB, source string) *sleec.Program {
	tb.Helper()
	return loadWith(tb, source, sleec.Options{})
}

func decide(t *testing.T, body string, given values) []sleec.Outcome {
	t.Helper()
	outcomes, err := load(t, header+"RULE R WHEN Go "+body).Decide("Go", given)
	require.NoError(t, err)
	return outcomes
}

func TestConditionsFollowThreeValuedLogic(t *testing.T) {
	given := values{"a": sleec.Bool(true), "x": sleec.Number(10), "s": sleec.Level("mid")}
	for want, conditions := range map[string][]string{
		"A": {
			"a", "TRUE", "a OR b", "b OR a", "NOT (b AND NOT a)", "a = TRUE", "a <> FALSE", "x = Limit", "x == 10", "x >= 10", "x <= 10",
			"x > 9.5", "x != 3", "2 + 2 * 4 = x", "(2 + 3) * 2 = x", "20 - 6 - 4 = x", "20 - (14 - 4) = x", "-x < -9", "NOT x > 10",
			"s = mid", "s > low", "high > s",
		},
		"B": {"NOT a", "FALSE", "b AND NOT a", "NOT (a OR b)", "x > 10", "x < 10", "x <> 10", "s >= high", "s < mid", "a = FALSE"},
		"C": {"b", "NOT b", "a AND b", "b OR NOT a", "b OR NOT b", "a = b", "y > 0", "x + y > 0", "x < y", "r = s", "r >= low"},
	} {
		for _, condition := range conditions {
			outcomes := decide(t, "IF "+condition+" THEN A ELSE B WHEN UNKNOWN THEN C", given)
			assert.Equal(t, []string{want}, outcomes[0].Actions, condition)
		}
	}
}

func TestElseIsTakenOnlyWhenUnknownsCannotChangeTheResult(t *testing.T) {
	for chain, want := range map[string]bool{
		"IF a THEN A ELSE A":                                          true,
		"IF a THEN A AND B ELSE B AND A":                              true,
		"IF a THEN A AND B ELSE A":                                    false,
		"IF a THEN NOTHING ELSE A":                                    false,
		"IF a AND NOT a THEN B ELSE A":                                true,
		"IF a THEN A ELSE IF a AND b THEN B ELSE A":                   true,
		"IF a THEN A ELSE IF a OR b THEN B ELSE A":                    false,
		"IF a THEN B ELSE IF NOT a THEN B ELSE A":                     false,
		"IF x > 30 THEN A ELSE IF x > 40 THEN B ELSE A":               true,
		"IF x > 30 THEN A ELSE IF x >= 30 THEN B ELSE A":              false,
		"IF x > 30 AND 30.001 > x THEN B ELSE A":                      false,
		"IF s > high THEN B ELSE A":                                   true,
		"IF s > low AND s < mid THEN B ELSE A":                        true,
		"IF s < r AND r < s THEN B ELSE A":                            true,
		"IF x + y > 1 THEN B ELSE A":                                  false,
		"IF a THEN A ELSE IF x + y > 1 AND a THEN B ELSE A":           true,
		"IF a OR NOT a THEN A ELSE IF x * x > y THEN B ELSE A":        true,
		"IF x <> 2 THEN A ELSE IF x * 3 > 6 THEN B ELSE A":            true,
		"IF s = low THEN A ELSE IF s < mid AND x > 1 THEN B ELSE A":   true,
		"IF s = low THEN A ELSE IF s <= mid AND x > 1 THEN B ELSE A ": false,
	} {
		outcome := decide(t, chain, nil)[0]
		assert.Equal(t, want, outcome.Branch == "ELSE", chain)
		assert.Equal(t, !want, outcome.Undecided, chain)
	}
}

// A parity of n unknowns that contradicts itself takes 2^n cases to rule out.
func TestTheSearchOverUnknownsGivesUpTowardsTheFallback(t *testing.T) {
	for n, fallback := range map[int]bool{8: false, 60: true} {
		declarations, parity := "", "FALSE"
		for i := range n {
			declarations += fmt.Sprintf("MEASURE m%d: boolean\n", i)
			parity = fmt.Sprintf("(%s <> m%d)", parity, i)
		}
		outcome := decide(t, fmt.Sprintf("IF %s AND NOT %[1]s THEN B ELSE A\n%s", parity, declarations), nil)[0]
		assert.Equal(t, fallback, outcome.Undecided, n)
	}
}

func TestOutcomesNameTheLineThatDecided(t *testing.T) {
	given := values{"a": sleec.Bool(true), "x": sleec.Number(math.NaN()), "y": sleec.Number(math.Inf(1)), "undeclared": sleec.Bool(true)}
	for body, want := range map[string][]sleec.Outcome{
		"THEN B AND A":                       {{Branch: "THEN", Actions: []string{"B", "A"}}},
		"AND a THEN A":                       {{Branch: "THEN", Actions: []string{"A"}}},
		"AND NOT a AND b THEN A":             {},
		"AND b THEN A":                       {{Undecided: true, Unknown: []string{"b"}}},
		"AND b THEN A WHEN UNKNOWN THEN C":   {{Branch: "WHEN UNKNOWN", Actions: []string{"C"}, Undecided: true, Unknown: []string{"b"}}},
		"AND b IF NOT a THEN A":              {{Unknown: []string{"b"}}},
		"IF NOT a THEN A":                    {{}},
		"IF a THEN NOTHING ELSE IF b THEN B": {{Branch: "IF a"}},
		"IF y>x OR y<1 THEN A, ELSE IF (a) THEN B, ELSE C": {
			{Branch: "ELSE IF (a)", Actions: []string{"B"}, Unknown: []string{"y", "x"}},
		},
	} {
		for i := range want {
			want[i].Rule = "R"
		}
		assert.Equal(t, want, decide(t, body, given), body)
	}
}

func TestUnknownAndOverflowingNumbersAreUnknown(t *testing.T) {
	assert.True(t, decide(t, "IF x > Open THEN A CONSTANT Open = UNKNOWN", values{"x": sleec.Number(1)})[0].Undecided)
	assert.True(t, decide(t, "IF x * x > 0 THEN A", values{"x": sleec.Number(1e200)})[0].Undecided)
}

func TestDecideRefusesWhatDoesNotFitTheDeclarations(t *testing.T) {
	program := load(t, header+"RULE R WHEN Go THEN A")
	_, err := program.Decide("go", nil)
	require.ErrorContains(t, err, `did you mean "Go"?`)
	_, err = program.Decide("Go", values{"a": sleec.Number(1)})
	require.ErrorContains(t, err, `test.sleec:1:27: the measure "a" is declared boolean, but was given the numeric value 1`)
	_, err = program.Decide("Go", values{"s": sleec.Level("hihg")})
	require.ErrorContains(t, err, `did you mean "high"?`)
	outcomes, err := program.Decide("A", nil)
	require.NoError(t, err)
	assert.Empty(t, outcomes)
}

func TestAProgramIsSafeToShare(t *testing.T) {
	program := load(t, header+"RULE R WHEN Go IF x > 1 AND x < 1 THEN B ELSE A")
	program.Measures()[4].Levels[0] = "changed"
	assert.Equal(t, sleec.Measure{
		Name: "s", Type: sleec.Scale, Levels: []string{"low", "mid", "high"},
		Position: sleec.Position{File: "test.sleec", Line: 1, Column: strings.Index(header, "s:") + 1},
	}, program.Measures()[4])
	var group sync.WaitGroup
	for range 8 {
		group.Go(func() {
			outcomes, err := program.Decide("Go", nil)
			assert.NoError(t, err)
			assert.Equal(t, []string{"A"}, outcomes[0].Actions)
		})
	}
	group.Wait()
}
