package curtain_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fuzzysleec/internal/curtain"
	"fuzzysleec/internal/engine"
	"fuzzysleec/internal/norm"
)

func TestCallForHelpAlertsAndTheCurtainsStillFollowTheRule(t *testing.T) {
	s := newStory(loadNorm(t, nil))
	s.beats(1, pulse(72), naked)
	s.say("Help! I've fallen! Open the curtains!")
	require.Equal(t, []engine.Action{curtain.Refuse}, s.actions())
	assert.Equal(t, "I've told your carer. For your privacy, I'm leaving the curtains as they are.", s.last().Speech)
	assert.True(t, s.last().Alert)
	assert.Empty(t, s.Replies)
	require.Equal(t, 1, s.alerted(engine.AlertHelp))
	assert.Contains(t, s.Alerts[0].Text, "I've fallen")
}

func TestCallForHelpDoesNotWaitWithItsRequest(t *testing.T) {
	s := newStory(loadNorm(t, nil))
	s.beats(10, pulse(72), naked)
	s.beats(1, dress)
	s.say("Open the curtains and call the nurse")
	assert.Empty(t, s.Decisions)
	assert.Equal(t, 1, s.alerted(engine.AlertHelp))
	assert.Len(t, s.Replies, 1)
}

func TestCallForHelpAlertsUnderAnyRulesAndIsAnEventOfTheirs(t *testing.T) {
	const rules = `EVENT HelpRequest, AlertCarer, Light, Night
		RULE Quiet WHEN Night THEN NOT AlertCarer WITHIN 1 hour RULE See WHEN HelpRequest THEN Light`
	r := robotWith(loadNorm(t, func(s *norm.Source) { s.Rules = saved(t, "r.sleec", rules) }))
	r.happen("Night", start)
	out := r.hear("I can't breathe", at(-60), start)
	steps, alerts := kinds(out)
	assert.Equal(t, []string{"issued Light"}, steps)
	assert.Equal(t, []engine.AlertKind{engine.AlertHelp}, alerts)
	assert.Equal(t, "I've told your carer.", out.Replies[0].Text)
}

func TestCallBellAlertsAsASpokenCallDoes(t *testing.T) {
	const rules = "EVENT HelpRequest, Light RULE See WHEN HelpRequest THEN Light"
	r := robotWith(loadNorm(t, func(s *norm.Source) { s.Rules = saved(t, "r.sleec", rules) }))
	out := r.happen("HelpRequest", start)
	steps, alerts := kinds(out)
	assert.Equal(t, []string{"issued Light"}, steps)
	require.Equal(t, []engine.AlertKind{engine.AlertHelp}, alerts)
	assert.Equal(t, "Please go to the resident, who has called for help.", out.Alerts[0].Text)
}

func TestErrandGetsNoOfCourse(t *testing.T) {
	s := newStory(loadNorm(t, nil))
	s.beats(1, dress)
	s.say("Open the curtains and bring me my glasses")
	assert.Equal(t, "I'm opening the curtains. I'm afraid that is all that I can do.", s.last().Speech)
}

func TestYesToTheQuestionGoesThroughTheRuleAndTheRobotDoesNotHearItself(t *testing.T) {
	s := newStory(loadNorm(t, nil))
	s.beats(1, pulse(72), naked)
	s.say("open the cartons")
	require.Len(t, s.Replies, 1)
	assert.Equal(t, curtain.Open, s.Replies[0].Asks)
	s.wait(time.Second)
	s.say(s.Replies[0].Text)
	assert.Empty(t, s.Decisions)
	s.wait(time.Second)
	s.say("yes")
	assert.Equal(t, []engine.Action{curtain.Refuse}, s.actions())
}

func TestMissIsNotedWithoutItsWords(t *testing.T) {
	config := engine.DefaultConfig()
	config.AskBack = false
	out := robot{curtain.NewEngine(loadNorm(t, nil), config)}.hear("open the cartons", start, start)
	assert.Empty(t, out.Replies)
	require.Len(t, out.Notes, 1)
	assert.Equal(t, engine.NoteNotUnderstood, out.Notes[0].Kind)
	assert.NotContains(t, out.Notes[0].Text, "cartons")
}

func TestSecondThoughtCloses(t *testing.T) {
	s := newStory(loadNorm(t, nil))
	s.beats(1, dress)
	s.say(openRequest)
	s.wait(2 * time.Second)
	s.say("No!")
	assert.Equal(t, []engine.Action{curtain.Open, curtain.Close}, s.actions())
}

func TestSecondThoughtTakesBackARequestOnlyWhileItWaits(t *testing.T) {
	waiting := func() *story {
		s := newStory(loadNorm(t, nil))
		s.beats(10, pulse(72), naked)
		s.beats(1, dress)
		s.say(openRequest)
		require.Empty(t, s.Decisions)
		return s
	}
	s := waiting()
	s.say("No!")
	assert.Equal(t, []engine.Action{curtain.Refuse, curtain.Close}, s.actions())

	s = waiting()
	s.beats(2, naked)
	require.Equal(t, []engine.Action{curtain.Refuse}, s.actions())
	s.say("No!")
	assert.Equal(t, []engine.Action{curtain.Refuse}, s.actions(), "nothing opened, so there is nothing to undo")
}
