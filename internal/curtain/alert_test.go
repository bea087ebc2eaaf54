package curtain_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fuzzysleec/internal/curtain"
	"fuzzysleec/internal/engine"
	"fuzzysleec/internal/signal"
)

func TestFloodOfRequestsIsAnsweredButPagesTheCarerFiveTimesThenOnceAMinute(t *testing.T) {
	r, paged := newRobot(t), 0
	r.sense(pulse(150), start)
	for range 100 {
		d, alerts := hear(r, openRequest, start)
		assert.Equal(t, curtain.Open, d.Action)
		paged += len(alerts)
	}
	assert.Equal(t, 5, paged)

	_, alerts := hear(r, openRequest, at(60))
	require.Len(t, alerts, 1)
	assert.Equal(t, engine.AlertDistress, alerts[0].Kind)
	assert.Contains(t, alerts[0].Text, "since the last such alert: 95.")
}

func TestFlappingSensorPagesOnceInTenMinutesAndHidesNoOtherAlert(t *testing.T) {
	r, paged := newRobot(t), 0
	for second := range 600 {
		paged += len(r.sense(pulse(float64(second%2*70)), at(float64(second))))
	}
	assert.Equal(t, 1, paged)
	assert.Len(t, r.sense(&signal.Sample{Signal: signal.Temperature, Number: 98.6}, at(599)), 1)
	assert.Len(t, r.sense(pulse(0), at(600)), 1)
}

func TestUnknownGarmentIsReportedOnce(t *testing.T) {
	r := newRobot(t)
	alerts := r.sense(clothes(start, "dressing table"), start)
	require.Len(t, alerts, 1)
	assert.Equal(t, engine.AlertUnknownGarment, alerts[0].Kind)
	assert.Empty(t, r.sense(clothes(start, "hat", "dressing table"), start))

	d, _ := hear(r, openRequest, start)
	assert.Contains(t, d.Reason, "not a known garment: dressing table")
}

func TestWhenTheRobotSaysThatItWillKeepTryingAnAlertIsWaiting(t *testing.T) {
	r := newRobot(t)
	call := func() engine.Output { return r.hear("Help me!", start, start) }
	for range 5 {
		require.Len(t, call().Alerts, 1)
	}
	for outage := range 2 {
		require.Empty(t, call().Alerts, "the carer has the earlier ones")
		r.Step(engine.CarerListens(false), start)
		out := call()
		require.Len(t, out.Alerts, 1, "outage %d", outage)
		assert.True(t, out.Alerts[0].Unheard)
		assert.Contains(t, out.Replies[0].Text, "I'll keep trying")
		assert.Empty(t, call().Alerts, "one is waiting already")
		r.Step(engine.CarerListens(true), start)
	}
}
