package curtain_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fuzzysleec/internal/curtain"
)

func TestFloodOfRequestsIsAnsweredButPagesTheCarerFiveTimesThenOnceAMinute(t *testing.T) {
	g, paged := newGate(t), 0
	g.Observe(pulse(150), start)
	for range 100 {
		d, alerts := hear(g, openRequest, start)
		assert.Equal(t, curtain.Open, d.Action)
		paged += len(alerts)
	}
	assert.Equal(t, 5, paged)

	_, alerts := hear(g, openRequest, at(60))
	require.Len(t, alerts, 1)
	assert.Equal(t, curtain.AlertDistress, alerts[0].Kind)
	assert.Contains(t, alerts[0].Text, "since the last such alert: 95.")
}

func TestFlappingSensorPagesOnceInTenMinutesAndHidesNoOtherAlert(t *testing.T) {
	g, paged := newGate(t), 0
	for second := range 600 {
		paged += len(g.Observe(pulse(float64(second%2*70)), at(float64(second))))
	}
	assert.Equal(t, 1, paged)
	assert.Len(t, g.Observe(&curtain.Observation{Input: curtain.Temperature, Value: 98.6}, at(599)), 1)
	assert.Len(t, g.Observe(pulse(0), at(600)), 1)
}

func TestUnknownGarmentIsReportedOnce(t *testing.T) {
	g := newGate(t)
	alerts := g.Observe(clothes(start, "dressing table"), start)
	require.Len(t, alerts, 1)
	assert.Equal(t, curtain.AlertUnknownGarment, alerts[0].Kind)
	assert.Empty(t, g.Observe(clothes(start, "hat", "dressing table"), start))

	d, _ := hear(g, openRequest, start)
	assert.Contains(t, d.Reason, "not a known garment: dressing table")
}
