package node

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fuzzysleec/internal/curtain"
	"fuzzysleec/internal/engine"
	"fuzzysleec/internal/ros/msg"
	"fuzzysleec/test/mosquitto"
)

const (
	setTopic, stateTopic, alertsTopic = "room1/curtains/set", "room1/curtains/state", "care/alerts"

	withMotor, withState = "mqtt.command_topic:=" + setTopic, "mqtt.state_topic:=" + stateTopic
	withAlerts           = "mqtt.alert_topic:=" + alertsTopic
)

func on(b *mosquitto.Broker) string { return "mqtt.url:=mqtt://" + b.Address }

// await lets the node deal with what the real broker sends, while each try takes some of the room's own time.
func (r *room) await(each time.Duration, condition func() bool) {
	r.t.Helper()
	giveUp, tries := time.Now().Add(mosquitto.Timeout), time.Tick(2*time.Millisecond)
	for r.Pass(each); !condition(); r.Pass(each) {
		require.True(r.t, (<-tries).Before(giveUp), "timed out: %s", r.node.broker.status().Message)
	}
}

func (r *room) connected() bool  { return r.node.broker.Fault() == nil }
func (r *room) lastSaid() string { return r.speech()[len(r.speech())-1].Data }

func (r *room) callForHelp() {
	r.Pass(time.Minute)
	r.send("speech/transcript", &msg.String{Data: "Help me!"})
}

func alertsOn(t *testing.T, phone *mosquitto.Peer) (alerts []map[string]string) {
	for _, payload := range phone.Got(alertsTopic) {
		var alert map[string]string
		require.NoError(t, json.Unmarshal([]byte(payload), &alert))
		alerts = append(alerts, alert)
	}
	return alerts
}

func TestACoverIsDrivenAndFollowedInEitherStyle(t *testing.T) {
	if !mosquitto.Isolated(t) {
		return
	}
	for style, c := range map[string]struct{ commands, states []string }{
		"home_assistant": {[]string{"CLOSE", "OPEN", "CLOSE"}, []string{"closed", "open", "stopped"}},
		"zigbee2mqtt": {
			[]string{`{"state":"CLOSE"}`, `{"state":"OPEN"}`, `{"state":"CLOSE"}`},
			[]string{`{"state":"CLOSE","position":0}`, `{"position":100}`, `{"state":"CLOSE","position":40}`},
		},
	} {
		t.Run(style, func(t *testing.T) {
			broker := mosquitto.New(t).Start()
			cover := broker.Join(setTopic)
			cover.Retain(stateTopic, c.states[0])
			r := newRoom(t, on(broker), withMotor, withState, "mqtt.style:="+style)
			r.await(0, func() bool { return r.node.curtains.known == shut })

			// A cover that is already there reports nothing, and is not stuck.
			r.ask(pleaseClose)
			r.Pass(time.Minute)
			r.dress()
			r.ask(pleaseOpen)
			assert.Equal(t, "moving", r.status("actuator").Message)
			cover.Retain(stateTopic, c.states[1])
			r.await(0, func() bool { return r.node.curtains.known == open })
			r.Pass(time.Minute)
			require.Empty(t, r.alerts())

			r.ask(pleaseClose)
			cover.Retain(stateTopic, c.states[2])
			r.await(0, func() bool { return r.node.broker.state.report.reached == "" && len(cover.Got(setTopic)) == 3 })
			r.Pass(time.Minute)
			assert.Equal(t, []string{string(curtain.AlertStuck)}, r.alertKinds())
			assert.Regexp(t, `did not close .* reports ("stopped"|40%)`, r.alerts()[0].Text)
			assert.Equal(t, c.commands, cover.Got(setTopic))

			cover.Retain("room1/curtains/availability", `{"state":"offline"}`)
			r.await(time.Second, func() bool { return r.node.curtains.known == unknown })
			assert.Contains(t, r.status("actuator").Message, "it is offline")
		})
	}
}

func TestWhatACoverSaysOfItself(t *testing.T) {
	type want struct {
		at      position
		reached engine.Action
	}
	isOpen, isShut, between := want{open, curtain.Open}, want{shut, curtain.Close}, want{at: open}
	for payload, want := range map[string]want{
		"open": isOpen, "Open\n": isOpen, `"open"`: isOpen, "100": isOpen, `{"state":"OPEN"}`: isOpen,
		"closed": isShut, "0": isShut, `{"state":"CLOSE","position":null}`: isShut, `{"position":1}`: isShut,
		"opening": between, "closing": between, "stopped": between, `{"state":"OPEN","position":50}`: between,
		// Zigbee2MQTT repeats the command before the motor has turned.
		`{"state":"OPEN","position":0}`: isShut,
		// This leaves the report before it standing.
		`{"battery":80}`: between,

		"": {}, "None": {}, "ajar": {}, "-1": {}, "NaN": {}, `{"position":255}`: {}, `{"state":`: {}, `[0]`: {},
	} {
		var c coverState
		c.observe([]byte("opening"), nil)
		c.observe([]byte(payload), nil)
		assert.Equal(t, want.at, c.Position(), payload)
		assert.Equal(t, want.reached, c.report.reached, payload)
		assert.Equal(t, want.at == unknown, c.fault != "", payload)
	}
}

func TestACommandThatReachesNoCoverIsOwnedUpTo(t *testing.T) {
	if !mosquitto.Isolated(t) {
		return
	}
	broker := mosquitto.New(t)
	r := newRoom(t, on(broker), withMotor)
	r.dress()
	assert.Equal(t, curtain.Open, r.ask(pleaseOpen).Action)
	assert.Equal(t, []string{"no_actuator"}, r.alertKinds())
	assert.Contains(t, r.lastSaid(), "didn't move")
	assert.Contains(t, r.status("mqtt").Message, "no connection")

	broker.Start()
	r.await(0, r.connected)
	r.ask(pleaseClose)
	r.await(0, func() bool { return strings.Contains(r.lastSaid(), "didn't move") })
	assert.Contains(t, r.status("mqtt").Message, "nothing subscribes")

	cover := broker.Join(setTopic)
	r.ask(pleaseClose)
	r.await(0, func() bool { return r.node.broker.motor.fault == nil })
	assert.Equal(t, []string{"CLOSE"}, cover.Sync().Got(setTopic))
	assert.Equal(t, msg.LevelOK, r.status("actuator").Level)
}

func TestTheRobotTakesBackThatTheCarerWasToldWhenNoPhoneSubscribes(t *testing.T) {
	if !mosquitto.Isolated(t) {
		return
	}
	broker := mosquitto.New(t).Start()
	r := newRoom(t, on(broker), withAlerts)
	r.Topic("carer/alert").Subscribing = nil
	r.await(0, r.connected)
	r.vitals(140)
	require.Contains(t, r.ask(pleaseOpen).Speech, "I've told your carer")
	r.await(0, func() bool { return strings.HasPrefix(r.lastSaid(), "I can't reach your carer") })
	assert.Contains(t, r.recorded("kind"), "alert_delayed")
	r.callForHelp()
	assert.Contains(t, r.lastSaid(), "I can't reach your carer")

	phone := broker.Join(alertsTopic)
	r.await(time.Second, func() bool { return len(phone.Got(alertsTopic)) == 2 && len(r.node.carer.outbox) == 0 })
	first := map[string]string{
		"time": "2026-03-01T08:00:00Z", "node": "/curtain_node", "kind": "distress", "text": r.alerts()[0].Text,
	}
	assert.Equal(t, first, alertsOn(t, phone)[0])
	assert.Equal(t, "help", alertsOn(t, phone)[1]["kind"])
	assert.Contains(t, r.recorded("kind"), "alert_delivered")
	assert.Equal(t, msg.LevelOK, r.status("mqtt").Level)
}

// The pager on ROS hears every alert at once, and so says which the phone must get.
func TestNoAlertIsLostThoughTheBrokerIsKilledUnderLoadAndTheNodeRestarts(t *testing.T) {
	if !mosquitto.Isolated(t) {
		return
	}
	broker := mosquitto.New(t, "set_tcp_nodelay true")
	settings := settingsOf(t, on(broker), withAlerts)
	r := startRoom(t, settings, morning)
	var raised, received []string
	keep := func(phone *mosquitto.Peer) {
		for _, alert := range alertsOn(t, phone) {
			if alert["kind"] == "help" {
				received = append(received, alert["time"])
			}
		}
	}
	for life := range 5 {
		for range 20 {
			r.callForHelp()
		}
		phone := broker.Start().Join(alertsTopic)
		r.await(time.Second, func() bool { return len(phone.Got(alertsTopic)) > life })
		for range 20 {
			r.callForHelp()
		}
		broker.Kill()
		r.callForHelp()
		phone.AwaitEnd()
		keep(phone)
	}
	require.NoError(t, r.stop())
	for _, alert := range r.alerts() {
		raised = append(raised, alert.Time.UTC().Format(time.RFC3339Nano))
	}
	require.Len(t, raised, 5*41)

	later, _ := r.Now()
	r = startRoom(t, settings, later)
	require.NotEmpty(t, r.node.carer.outbox)
	phone := broker.Start().Join(alertsTopic)
	r.await(time.Second, func() bool { return len(r.node.carer.outbox) == 0 })
	keep(phone.Sync())
	t.Logf("%d alerts were raised, and %d arrived", len(raised), len(received))
	assert.LessOrEqual(t, len(received), len(raised)+5, "at most one alert comes twice for each kill")
	assert.Equal(t, raised, slices.Compact(received))
}
