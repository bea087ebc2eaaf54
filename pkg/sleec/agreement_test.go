package sleec_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"fuzzysleec/pkg/sleec"
)

const tick = 100 * time.Millisecond

func randomEvent(random *rand.Rand) string { return []string{"Go", "A", "B", "C"}[random.IntN(4)] }

func randomAction(random *rand.Rand, event string, depth int) plainAction {
	a := plainAction{event: event, not: random.IntN(4) == 0, end: []int{untimed, untimed, eventually, 0, 1, 2, 3, 5}[random.IntN(8)]}
	if a.end > 0 && a.end != eventually && random.IntN(4) == 0 {
		a.start = 1 + random.IntN(a.end)
	}
	if a.end != untimed && depth > 0 && random.IntN(2) == 0 {
		a.otherwise = randomResponse(random, depth-1)
	}
	return a
}

func randomResponse(random *rand.Rand, depth int) *plainResponse {
	r := &plainResponse{}
	if depth == 0 || random.IntN(3) == 0 {
		r.actions = []plainAction{randomAction(random, randomEvent(random), depth)}
		if second := randomEvent(random); second != r.actions[0].event && random.IntN(4) == 0 {
			r.actions = append(r.actions, randomAction(random, second, depth))
		}
		return r
	}
	r.base = randomResponse(random, depth-1)
	for range 1 + random.IntN(3) {
		d := plainDefeater{randomClaim(random, random.IntN(3)), []*plainResponse{{}, r.base, randomResponse(random, depth-1)}[min(2, random.IntN(5))]}
		r.defeaters = append(r.defeaters, d)
	}
	return r
}

func randomRules(random *rand.Rand) (rules []plainRule) {
	for i := range 1 + random.IntN(4) {
		rule := plainRule{name: fmt.Sprint("R", i), trigger: randomEvent(random), response: randomResponse(random, random.IntN(4))}
		if guard := randomClaim(random, random.IntN(2)); random.IntN(3) == 0 {
			rule.guard = &guard
		}
		rules = append(rules, rule)
	}
	return rules
}

func rulesText(rules []plainRule) string {
	var text strings.Builder
	for _, rule := range rules {
		text.WriteString(rule.String())
	}
	return text.String()
}

// playBoth gives one random trace to a machine and to the interpreter, and returns the machine's steps.
func playBoth(t *testing.T, random *rand.Rand, m *sleec.Machine, p *plain) (got []plainStep) {
	t.Helper()
	keep := func(steps []sleec.Step, err error) {
		require.NoError(t, err)
		for _, s := range steps {
			require.Zero(t, s.Time%tick)
			got = append(got, plainStep{int(s.Time / tick), s.Rule, s.Kind.String(), s.Event})
		}
	}
	const ticks = 20
	for ; p.tick < ticks; p.endTick() {
		p.begin(nil)
		for now := time.Duration(p.tick) * tick; random.IntN(2) == 0; {
			if event := randomEvent(random); random.IntN(3) > 0 {
				keep(m.Event(now, event))
				p.event(event)
				continue
			}
			keep(m.Advance(now))
			changed, given := randomWorld(random)
			for name, value := range given {
				require.NoError(t, m.Set(name, value))
				p.world[name] = changed[name]
			}
			if lost := []string{"a", "b", "s", "x"}[random.IntN(4)]; random.IntN(3) == 0 {
				require.NoError(t, m.Set(lost, sleec.Value{}))
				delete(p.world, lost)
			}
		}
	}
	keep(m.Advance(ticks*tick - 1))
	return got
}

func TestTheCompiledFormAgreesWithAPlainInterpreterOfTheSource(t *testing.T) {
	random, kinds := rand.New(rand.NewPCG(3, 4)), map[string]int{}
	byText := func(a, b plainStep) int { return strings.Compare(fmt.Sprint(a), fmt.Sprint(b)) }
	for round := range 2000 {
		p := &plain{rules: randomRules(random), nested: round%2 == 1, world: world{}, reported: map[string]bool{}}
		source := dialect(rulesText(p.rules))
		program := loadWith(t, source, sleec.Options{Nested: p.nested})
		reloaded := load(t, program.String())
		require.Equal(t, program.String(), reloaded.String())
		if round%4 > 1 {
			program = reloaded
		}
		got := playBoth(t, random, program.NewMachine(sleec.MachineOptions{}), p)
		require.True(t, slices.IsSortedFunc(got, func(a, b plainStep) int { return a.tick - b.tick }))
		require.Equal(t, slices.SortedFunc(slices.Values(p.steps), byText), slices.SortedFunc(slices.Values(got), byText),
			"round %d, nested %v:\n%s", round, p.nested, source)
		for _, s := range got {
			kinds[s.kind]++
		}
	}
	for kind := sleec.Issued; kind <= sleec.Undecided; kind++ {
		require.Greater(t, kinds[kind.String()], 100, "the random rules should often reach %s", kind)
	}
}
