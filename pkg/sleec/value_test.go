package sleec_test

import (
	"math"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fuzzysleec/pkg/sleec"
)

func TestAValueGivesBackWhatItHolds(t *testing.T) {
	for value, want := range map[sleec.Value]any{
		sleec.Bool(true): true, sleec.Bool(false): false, sleec.Number(1): 1.0, sleec.Level("true"): "true", sleec.Number(math.NaN()): nil,
	} {
		assert.Equal(t, want, value.Any())
	}
}

func TestAZeroProgramAndMachineDeclareNothing(t *testing.T) {
	var program sleec.Program
	assert.Empty(t, program.Triggers())
	assert.Empty(t, program.String())
	_, err := program.Decide("Go", nil)
	require.ErrorContains(t, err, "not declared")

	for _, m := range []*sleec.Machine{{}, program.NewMachine(sleec.MachineOptions{MaxPending: -1, Immediate: []string{"Go"}})} {
		m.Reset()
		require.ErrorContains(t, m.Set("a", sleec.Bool(true)), "not declared")
		_, err := m.Event(0, "Go")
		require.ErrorContains(t, err, "not declared")
		_, err = m.Advance(-time.Second)
		require.ErrorContains(t, err, "in order")
		steps, err := m.Advance(sleec.Never)
		require.NoError(t, err)
		assert.Empty(t, steps)
		_, forbidden := m.Forbidden("Go")
		assert.False(t, forbidden)
	}
}
