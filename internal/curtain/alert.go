package curtain

import (
	"fmt"
	"time"
)

// AlertKind is the fixed word by which a program tells alerts apart.
type AlertKind string

// The kinds of alert.
const (
	AlertDistress       AlertKind = "distress"
	AlertVitalsMissing  AlertKind = "vitals_missing"
	AlertBadReading     AlertKind = "bad_reading"
	AlertUnknownGarment AlertKind = "unknown_garment"
	AlertCurtainsStuck  AlertKind = "curtains_stuck"
	AlertNoActuator     AlertKind = "no_actuator"
	AlertAuditFailed    AlertKind = "audit_failed"
	AlertReloadFailed   AlertKind = "reload_failed"
	// AlertRule is AlertCarer for another cause than distress at a request.
	AlertRule AlertKind = "rule_alert"
	// AlertRuleClash is an obligation that a prohibition blocked.
	AlertRuleClash AlertKind = "rule_clash"
	// AlertRuleFault is a rule that was violated or could not be followed.
	AlertRuleFault AlertKind = "rule_fault"
)

// Alert is something that the carer must know.
type Alert struct {
	Kind AlertKind `json:"kind"`
	Text string    `json:"text"`
}

// pace is how often one alert may repeat: burst times at once, and then once a period.
type pace struct {
	burst  int
	period time.Duration
}

var (
	// A resident who asks again is worth hearing of again; a broken sensor says the same many times a second.
	requestPace = pace{burst: 5, period: time.Minute}
	faultPace   = pace{burst: 1, period: 10 * time.Minute}
)

// Page returns an alert for a fault outside the gate, or nothing when it repeats one of the same kind and subject.
func (g *Gate) Page(kind AlertKind, subject, text string, now time.Time) []Alert {
	at := requestPace
	if kind == AlertAuditFailed {
		at = faultPace
	}
	return g.pager.page(topic{kind, subject}, at, now, func() string { return text })
}

// pager keeps repeats of one alert from burying the carer.
type pager map[topic]*repeats

// topic is what makes two alerts the same. Its subjects come from the configuration, so there are few.
type topic struct {
	kind    AlertKind
	subject string
}

type repeats struct {
	// rested is when the whole burst is available again.
	rested time.Time
	held   int
}

// page returns the alert, or nothing when it is held back. The next one that passes counts those held back.
func (p pager) page(t topic, at pace, now time.Time, text func() string) []Alert {
	r := p[t]
	if r == nil {
		r = &repeats{}
		p[t] = r
	}
	if r.rested.Before(now) {
		r.rested = now
	}
	if r.rested.Sub(now) > time.Duration(at.burst-1)*at.period {
		r.held++
		return nil
	}
	r.rested = r.rested.Add(at.period)
	alert := Alert{t.kind, text()}
	if r.held > 0 {
		alert.Text += fmt.Sprintf(" Repeats held back since the last such alert: %d.", r.held)
		r.held = 0
	}
	return []Alert{alert}
}
