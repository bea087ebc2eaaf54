package sleec_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fuzzysleec/pkg/sleec"
)

func errorsOf(t *testing.T, source string) sleec.Faults {
	t.Helper()
	program, err := sleec.Load("test.sleec", source, curtainWords())
	require.Nil(t, program)
	var list sleec.Faults
	require.ErrorAs(t, err, &list)
	return list
}

func TestOneMistakeGivesOneErrorWithItsPlaceAndFix(t *testing.T) {
	const rule = "RULE R WHEN Go "
	for _, c := range []marked{
		{"RULE R WHEN §Goo THEN A", `event "Goo" is not declared`, `did you mean "Go"?`},
		{rule + "THEN §SoundTheAlarm", "not declared", "EVENT SoundTheAlarm"},
		{rule + "THEN §nothing", "not declared", "did you mean NOTHING?"},
		{rule + "THEN §a", "is a measure, not an event", "after IF"},
		{rule + "THEN A AND §A", "twice", "remove one"},
		{rule + "THEN A §Elsewhere", "the end of the rule", "join actions with AND"},
		{rule + "THEN A §unless a", "the end of the rule", "put the exception first"},
		{rule + "THEN A §# why", `found "#"`, "start a comment with //"},
		{rule + "§THEN", "the end of the file", "NOTHING"},
		{rule + "§A", `expected "IF" or "THEN"`, "after the trigger"},
		{rule + "IF §Go THEN A", "is an event, not a measure", "name a measure"},
		{rule + "IF x > §Limt THEN A", "not declared", `did you mean "Limit"?`},
		{rule + "IF §x THEN A", "is a number", "x > 0"},
		{rule + "IF NOT §s THEN A", "is a scale", "s = low"},
		{rule + "IF §a + 1 > 2 THEN A", "is a truth value", "numeric measure"},
		{rule + "IF s §> 1 THEN A", "compares a scale with a number", "one of its levels"},
		{rule + "IF s > §extreme THEN A", "not a level", "low, mid, high"},
		{rule + "IF a §< b THEN A", "no order", "use ="},
		{rule + "IF s §= q THEN A MEASURE q: scale(high, mid, low)", "different levels", "its own levels"},
		{rule + "IF a AND b §OR a THEN A", "mixed", "add brackets"},
		{rule + "AND a §OR b THEN A", "mixed", "add brackets"},
		{rule + "IF x > 37§,5 THEN A", "comma", "37.5"},
		{rule + "IF a AND x §≥ 3 THEN A", `found "≥"`, "write >="},
		{rule + "AND x §≠ 3 THEN A", `found "≠"`, "write <>"},
		{rule + "IF a §&& b THEN A", `found "&"`, "write AND"},
		{rule + "IF a = §UNKNOWN THEN A", "cannot test", "WHEN UNKNOWN"},
		{rule + "IF (a §THEN A ELSE B", `expected ")"`, "close the bracket"},
		{rule + "IF a §A ELSE B", `expected "THEN"`, "write THEN"},
		{rule + "IF §THEN A", "expected a measure", "complete it"},
		{rule + "IF a §then A", "capitals", "write THEN"},
		{rule + "IF §not a THEN A", "capitals", "write NOT"},
		{rule + "IF a THEN A ELSE §if b THEN B", "capitals", "write IF"},
		{rule + "IF a THEN A §ELES B", "the end of the rule", "did you mean ELSE?"},
		{rule + "IF a THEN A ELSE B §ELSE C", "the end of the rule", "in the order"},
		{rule + "IF a THEN A WHEN §B THEN C", `expected "UNKNOWN"`, "start a new rule"},
		{"RULE §WHEN Go THEN A", "the name of the rule", "RULE Curtains"},
		{"§EVNT D", "a declaration or a rule", `did you mean "EVENT"?`},
		{"EVENT §IF", "the name of an event", "double quotes"},
		{"EVENT §Go", "also declared on line 1", "rename"},
		{"EVENT §" + strings.Repeat("é", 101), "limit of 200 bytes", "shorten"},
		{"MEASURE é: §bolean " + rule + "IF é THEN A", "a type", `did you mean "boolean"?`},
		{"MEASURE q: scale(one, §one)", "also declared", "rename"},
		{"MEASURE q: scale(§)", "a level", "lowest first"},
		{"MEASURE §lonely: fuzzy boolean", "no descriptive data", "dressed, highlyDistressed"},
		{"MEASURE §calm: fuzzy boolean", "no descriptive data", `under "measures:" in the profile`},
		{rule + "§OR A THEN B", `found "OR"`, "one trigger"},
		{rule + "IF a THEN A §ELSEIF b THEN B", `found "ELSEIF"`, "write ELSE IF"},
		{rule + "IF 1 < x §< 3 THEN A", "two sides", "1 < x AND x < 3"},
		{rule + "IF x =§< 3 THEN A", `found "<"`, "write <="},
		{"RULE R§: WHEN Go THEN A", `found ":"`, "remove it"},
		{"MEASURE §dresed: fuzzy boolean", "no descriptive data", `did you mean "dressed"?`},
		{"CONSTANT §K = x + 1", "depends on the measure", "earlier constants"},
		{"CONSTANT Loop = §Loop", "not declared", "CONSTANT"},
		{"CONSTANT §x = 1", "also declared", "rename"},
		{rule + "THEN A §/* open", "never closed", "*/"},
	} {
		c.check(t, func(line string) string { return "RULE Sound WHEN Go THEN A " + header + line + "\n" }, errorsOf)
	}
}

func TestAllErrorsComeInOneRunInFileOrder(t *testing.T) {
	var lines []int
	for _, e := range errorsOf(t, header+`RULE One WHEN Nobody
		IF a AND THEN A
		ELSE IF x THEN B
		ELSE IF (b THEN C
		ELSE Missing
		WHEN UNKNOWN A
		MEASURE vague: fuzzy boolean
		RULE Two WHEN Go THEN Absent`) {
		lines = append(lines, e.Position.Line)
	}
	assert.Equal(t, []int{2, 3, 4, 5, 6, 7, 8, 9}, lines)
}

func TestFilesThatHoldNoChainAreRefused(t *testing.T) {
	for want, source := range map[string]string{
		"words and signs":    "RULE R WHEN Go IF " + strings.Repeat("1+", 1_000_000),
		"has no rules":       "// Only a comment.\n",
		"rule_start Greet":   "// A dialect.\ndef_start event A def_end",
		"the limit of 8 MiB": strings.Repeat(" ", 8<<20+1),
	} {
		list := errorsOf(t, source)
		require.Len(t, list, 1)
		assert.Contains(t, list[0].String(), want)
	}
}

func TestNestingIsLimited(t *testing.T) {
	for _, nest := range []func(n int) string{
		func(n int) string { return strings.Repeat("(", n) + "a" + strings.Repeat(")", n) },
		func(n int) string { return strings.Repeat("NOT ", n) + "a" },
		func(n int) string { return strings.Repeat("-", n) + "x > 1" },
	} {
		load(t, header+"RULE R WHEN Go IF "+nest(100)+" THEN A")
		for _, depth := range []int{101, 200_000} {
			list := errorsOf(t, header+"RULE R WHEN Go IF "+nest(depth)+" THEN A")
			require.Len(t, list, 1)
			assert.Contains(t, list[0].Message, "limit of 100 levels")
			assert.Less(t, len(list.Error()), 500)
		}
	}
	deep := errorsOf(t, header+"RULE R WHEN Go THEN "+strings.Repeat("A WITHIN 1 day OTHERWISE ", 10_000)+"A")
	assert.Contains(t, deep.Error(), "limit of 100 levels")
}

func TestLengthIsNotNesting(t *testing.T) {
	body := "IF " + strings.Repeat("b OR ", 20_000) + "b THEN B" + strings.Repeat(" ELSE IF b THEN B", 20_000) +
		" ELSE IF x = 0" + strings.Repeat(" + 1", 20_000) + " THEN A"
	assert.Equal(t, []string{"A"}, decide(t, body, values{"x": sleec.Number(20_000)})[0].Actions)
}

func TestTheListOfErrorsIsBounded(t *testing.T) {
	list := errorsOf(t, strings.Repeat("EVENT 1\n", 5000))
	require.Len(t, list, 1001)
	assert.Contains(t, list[1000].Message, "more than 1000 errors")
}
