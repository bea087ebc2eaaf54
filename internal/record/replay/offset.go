package replay

import (
	"fmt"
	"slices"
	"time"

	"fuzzysleec/internal/record/bag"
)

const (
	// leastOffset is the least gap between two clocks that is not put down to the time that a message takes.
	leastOffset = 500 * time.Millisecond
	// A topic's lead is judged on at most enoughLeads messages, and a sensor's on at least fewestLeads.
	fewestLeads, enoughLeads = 3, 16
)

// leads holds, for each source, how far the stamps of its first messages are ahead of their log times.
type leads map[*source][]time.Duration

// add leaves out simulated stamps beside a wall clock, which no offset would line up.
func (l leads) add(s *source, stamp, logged time.Time) {
	oneClock := !stamp.IsZero() && logged.UnixNano() != 0 && (bag.Simulated(logged) || !bag.Simulated(stamp))
	if oneClock && len(l[s]) < enoughLeads {
		l[s] = append(l[s], stamp.Sub(logged))
	}
}

func median(spans []time.Duration) time.Duration {
	return slices.Sorted(slices.Values(spans))[len(spans)/2]
}

// agreed returns the lead that most of the sensors share, or 0. One sensor alone is more likely wrong itself, and then
// the node saw it wrong too.
func (l leads) agreed() time.Duration {
	var each []time.Duration
	for s, spans := range l {
		if s.role == sensorRole && len(spans) >= fewestLeads {
			each = append(each, median(spans))
		}
	}
	if len(each) < 2 {
		return 0
	}
	shared, all := median(each), len(each)
	each = slices.DeleteFunc(each, func(lead time.Duration) bool { return (lead - shared).Abs() > leastOffset })
	if 2*len(each) <= all {
		return 0
	}
	return shared
}

// findOffset works out how far the robot's clock was ahead of the recorder's. What the node stamped itself shows that
// for certain. Failing that, the sensors' stamps may.
func (r *Replay) findOffset(sensors leads) error {
	decisions, steps := r.only(decisionRole), r.only(stepRole)
	own := leads{}
	err := r.scan([]*source{decisions, steps}, func(s *source, m *bag.Message) bool {
		own.add(decisions, s.stamp(m.Data), time.Unix(0, m.Time))
		return len(own[decisions]) == enoughLeads
	})
	offset, witness := sensors.agreed(), "the sensors'"
	if len(own) > 0 {
		offset, witness = median(own[decisions]), "the node's own"
	}
	if offset.Abs() < leastOffset {
		return err
	}
	side := "behind"
	if offset < 0 {
		side = "ahead of"
	}
	r.offset, r.start = offset, r.start.Add(offset)
	r.warn(fmt.Sprintf("by %s stamps, the recorder's clock was %.1f s %s the robot's, and the replay corrects "+
		"this offset", witness, offset.Abs().Seconds(), side), "synchronise the two clocks, or record on the robot")
	return err
}
