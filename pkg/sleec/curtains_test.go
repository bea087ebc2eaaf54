package sleec_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fuzzysleec/config"
	"fuzzysleec/pkg/sleec"
)

func curtainWords() sleec.Options {
	return sleec.Options{FuzzyWords: []string{"dressed", "highlyDistressed"}}
}

func curtainRules(tb testing.TB) string {
	tb.Helper()
	source, err := config.Files.ReadFile("curtains.sleec")
	require.NoError(tb, err)
	return string(source)
}

func TestCurtainRulesGiveTheDecisionTable(t *testing.T) {
	program, err := sleec.Load("curtains.sleec", curtainRules(t), curtainWords())
	require.NoError(t, err)
	yes, no, unknown := sleec.Bool(true), sleec.Bool(false), sleec.Value{}
	for _, row := range []struct {
		dressed, distressed sleec.Value
		branch              string
		actions             []string
	}{
		{yes, no, "IF dressed", []string{"OpenCurtains"}},
		{yes, unknown, "IF dressed", []string{"OpenCurtains"}},
		{yes, yes, "IF dressed", []string{"OpenCurtains", "AlertCarer"}},
		{no, yes, "ELSE", []string{"OpenCurtains", "AlertCarer"}},
		{unknown, yes, "ELSE", []string{"OpenCurtains", "AlertCarer"}},
		{no, no, "ELSE IF NOT highlyDistressed", []string{"Refuse"}},
		{unknown, no, "ELSE IF NOT highlyDistressed", []string{"Refuse"}},
		{no, unknown, "WHEN UNKNOWN", []string{"Refuse", "ReportMissingVitals"}},
		{unknown, unknown, "WHEN UNKNOWN", []string{"Refuse", "ReportMissingVitals"}},
	} {
		t.Run(fmt.Sprintf("dressed %s, distressed %s", row.dressed, row.distressed), func(t *testing.T) {
			outcomes, err := program.Decide("OpenRequest",
				map[string]sleec.Value{"dressed": row.dressed, "highlyDistressed": row.distressed})
			require.NoError(t, err)
			require.Len(t, outcomes, 2)
			assert.Equal(t, "Curtains", outcomes[0].Rule)
			assert.Equal(t, row.branch, outcomes[0].Branch)
			assert.Equal(t, row.branch == "WHEN UNKNOWN", outcomes[0].Undecided)
			assert.Equal(t, row.actions, append(outcomes[0].Actions, outcomes[1].Actions...))
		})
	}
}

func TestProgramDescribesItsDeclarations(t *testing.T) {
	program, err := sleec.Load("curtains.sleec", curtainRules(t), curtainWords())
	require.NoError(t, err)
	actions := []string{"OpenCurtains", "Refuse", "AlertCarer", "ReportMissingVitals"}
	assert.Equal(t, actions, program.Actions())
	assert.Equal(t, append([]string{"OpenRequest"}, actions...), program.Events())
	assert.Equal(t, []string{"OpenRequest"}, program.Triggers())
}
