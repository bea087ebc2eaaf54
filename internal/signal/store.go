package signal

import (
	"slices"
	"time"

	"fuzzysleec/internal/norm/dressing"
	"fuzzysleec/internal/norm/phrase"
)

// Store holds the recent samples of each signal in a table. The zero Store has no signals.
type Store struct {
	// Cover ranks a frame of garments: the more covered the resident, the higher. A frame that shows nothing ranks 0.
	Cover func([]dressing.Garment) float64

	table Table
	// slots is in the order of the table, which is too short for a map to be quicker.
	slots []*slot
}

type slot struct {
	*Signal
	stream
	// newest is the latest believable stamp. A sample from before it is out of order.
	newest time.Time
	// lasting is as in the latest Sample. believed marks one that no sensor gave.
	lasting, believed bool
	// usable counts the samples that were fit for use.
	usable int
}

// SetTable changes which signals the store holds. Those whose values mean the same as before keep their samples.
func (s *Store) SetTable(table Table) {
	slots := make([]*slot, len(table))
	for i := range table {
		row, kept := &table[i], s.find(table[i].Name)
		if kept == nil || !kept.sameValuesAs(row) {
			kept = &slot{}
		}
		kept.Signal, slots[i] = row, kept
	}
	s.table, s.slots = table, slots
}

func (s *Store) find(name Name) *slot {
	for _, held := range s.slots {
		if held.Name == name {
			return held
		}
	}
	return nil
}

func (s *Signal) sameValuesAs(o *Signal) bool {
	return s.Kind == o.Kind && s.Min == o.Min && s.Max == o.Max && slices.Equal(s.Levels, o.Levels)
}

// Table returns the store's signals. The caller must not change it.
func (s *Store) Table() Table { return s.table }

// Signal returns a row of the table, or nil.
func (s *Store) Signal(name Name) *Signal {
	held := s.find(name)
	if held == nil {
		return nil
	}
	return held.Signal
}

// Forget drops every sample but the settings.
func (s *Store) Forget() {
	for _, held := range s.slots {
		if !held.Setting {
			*held = slot{Signal: held.Signal}
		}
	}
}

// Put takes in a sample, and returns what is wrong with it, or nil. It is not kept if the table lacks its signal, or
// while a newer one still counts. Once that is stale, an older one is as good: it shows what a sensor is sending that
// has restarted with its clock behind.
func (s *Store) Put(sample *Sample, now time.Time) (fault *Fault, kept bool) {
	held := s.find(sample.Signal)
	if held == nil {
		return nil, false
	}
	taken, age := sample.Stamp, now.Sub(sample.Stamp)
	switch {
	case taken.IsZero():
		taken, age = now, 0
	case age < -clockSkew:
		taken = now
	case taken.Before(held.newest) && now.Sub(held.newest) <= held.MaxAge:
		return nil, false
	default:
		held.newest = taken
	}
	held.lasting, held.believed = sample.Lasting || held.Setting, false
	next := held.next()
	next.arrived, next.taken, next.garments = now, taken, next.garments[:0]
	next.value, next.fault = held.value(sample)
	if age < -clockSkew {
		next.fault = new(Freshness(age, held.MaxAge))
	}
	fault = next.fault
	if fault == nil && !held.lasting && age > held.MaxAge {
		fault = new(Freshness(age, held.MaxAge))
	}
	next.fit = fault == nil
	next.level = s.level(held.Kind, sample, next.value, next.fit)
	if next.fit {
		next.garments = append(next.garments, sample.Garments...)
		held.usable++
	}
	held.add(!held.lasting && now.Sub(held.latest().arrived) <= min(streamGap, held.MaxAge))
	return fault, true
}

// level returns the number by which the samples of a stream are compared.
func (s *Store) level(kind Kind, sample *Sample, value Number, fit bool) float64 {
	switch {
	case kind == Garments && fit:
		return s.Cover(sample.Garments)
	case kind == Garments:
		return 0
	case fit:
		return float64(value)
	default:
		return unusable
	}
}

// Believe takes in what the robot expects a signal to be, unless a sensor tells what it is.
func (s *Store) Believe(sample *Sample, now time.Time) {
	held := s.find(sample.Signal)
	if held != nil && (held.believed || s.Reading(sample.Signal, Latest, now).State != OK) {
		s.Put(sample, now)
		held.believed = true
	}
}

// Usable counts a signal's usable samples so far. While it stands still, one gap in the signal goes on.
func (s *Store) Usable(name Name) int { return s.find(name).usable }

// Reading returns a signal as it stands at the given time.
func (s *Store) Reading(name Name, view View, now time.Time) Reading {
	r := Reading{Signal: name, State: Missing, Why: Absent().Why, Value: NoNumber, Age: NoNumber}
	held := s.find(name)
	if held != nil && held.count == 0 && held.Setting {
		r.Why = phrase.New("is_not_set")
	}
	if held == nil || held.count == 0 {
		return r
	}
	// A stream is as fresh as its latest sample, which has borne out the one that counts or has yet to be confirmed.
	counts, freshAsOf := held.at(held.inView(view, now)), held.latest().taken
	if !counts.fit {
		freshAsOf = counts.taken
	}
	var fault Fault
	switch {
	case counts.fault != nil:
		fault = *counts.fault
	case !held.lasting:
		fault = Freshness(now.Sub(freshAsOf), held.MaxAge)
	}
	r.State, r.Why, r.Value = fault.State, fault.Why, counts.value
	if !held.Setting {
		r.Age = counts.age(now)
	}
	if fault.State == "" {
		r.State, r.Garments = OK, counts.garments
	}
	if r.State == OK && held.Kind == Scale {
		r.Level = held.Levels[int(counts.value)]
	}
	return r
}

// NextChange returns the first time after now at which a reading will change with no new sample: it goes stale, or
// its stream ends on a change that nothing has contradicted.
func (s *Store) NextChange(now time.Time) (next time.Time, found bool) {
	for _, held := range s.slots {
		if held.count == 0 || held.lasting {
			continue
		}
		latest := held.latest()
		for _, last := range [...]time.Time{latest.taken.Add(held.MaxAge), latest.arrived.Add(streamGap)} {
			if !last.Before(now) && (!found || last.Before(next)) {
				next, found = last.Add(time.Nanosecond), true
			}
		}
	}
	return next, found
}
