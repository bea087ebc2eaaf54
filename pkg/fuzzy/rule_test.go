package fuzzy_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fuzzysleec/pkg/fuzzy"
)

func TestRulesPrintInOneForm(t *testing.T) {
	for text, want := range map[string]string{
		" if\u00a0x is a\tthen y is b\r\n":                   "if x is a then y is b",
		"if x is a then y is b with 1.0":                     "if x is a then y is b",
		"if x is a then y is b with weight 0.50":             "if x is a then y is b with 0.5",
		"if x is not a and z is b or età is c then y is a-b": "if x is not a and z is b or età is c then y is a-b",
	} {
		assert.Equal(t, want, rules(text)[0].String())
	}
}

func TestBadRulesSayWhatWasExpected(t *testing.T) {
	for text, want := range map[string]string{
		"":                                     `expected "if", but the rule ends`,
		"when x is a then y is b":              `expected "if", found "when"`,
		"if x a then y is b":                   `expected "is", found "a"`,
		"if x is then y is b":                  `expected the name of a term, found "then"`,
		"if x is very a then y is b":           `expected "and", "or" or "then", found "a"`,
		"if x is a and then y is b":            `expected the name of a variable, found "then"`,
		"if x is a then y is not b":            `expected the name of a term, found "not"`,
		"if x is a then y is b and z is c":     `expected the end of the rule, found "and"`,
		"if x is a then y is b with":           "expected a weight from 0 to 1, but",
		"if x is a then y is b with 1.5":       "expected a weight from 0 to 1",
		"if x is a then y is b with NaN":       "expected a weight from 0 to 1",
		"if (x is a or x is b) then y is high": "a rule has no brackets",
	} {
		_, err := fuzzy.ParseRule(text)
		assert.ErrorContains(t, err, want, text)
	}
}

func FuzzPrintedRulesReadBack(f *testing.F) {
	f.Add("if x is not a and z is b or x is c then y is a with weight 0.25")
	f.Fuzz(func(t *testing.T, text string) {
		if rule, err := fuzzy.ParseRule(text); err == nil {
			again, err := fuzzy.ParseRule(rule.String())
			require.NoError(t, err)
			assert.Equal(t, rule, again)
		}
	})
}
