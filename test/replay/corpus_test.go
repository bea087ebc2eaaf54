package replay_test

import (
	"os"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fuzzysleec/test/corpus"
)

type summary struct {
	Messages int
	Partial  bool
	Topics   []struct {
		Name, Type string
		Messages   int
	}
}

var (
	statedTotal = regexp.MustCompile(`- Messages: (\d+)`)
	statedTopic = regexp.MustCompile("\\| `(.+)` \\| `(.+)` \\| (\\d+) \\|")
	// One bag has too many topics for its table, and only its metadata lists them.
	listedTopic = regexp.MustCompile(`(?s)message_count: (\d+)\s+topic_metadata:\s+name: (\S+).*?\stype: (\S+)`)
)

func TestPublicBagsGiveTheirStatedCounts(t *testing.T) {
	sources, err := os.ReadFile(corpus.Path(t, "bags/SOURCES.md"))
	require.NoError(t, err)
	sections := strings.Split(string(sources), "\n## ")[1:]
	require.Len(t, sections, 12)
	for _, section := range sections {
		name, _, _ := strings.Cut(section, "\n")
		t.Run(name, func(t *testing.T) {
			bag := corpus.Path(t, "bags/"+name)
			r := sleec("bag", bag, "--json")
			require.Equal(t, result{0, r.out, ""}, r)
			got, want := lines[summary](t, r)[0], statedCounts(t, section, bag)
			assert.False(t, got.Partial)
			assert.Equal(t, statedTotal.FindStringSubmatch(section)[1], strconv.Itoa(got.Messages))
			counts := map[string]string{}
			for _, topic := range got.Topics {
				if key := topic.Name + " " + topic.Type; topic.Messages > 0 || want[key] != "" {
					counts[key] = strconv.Itoa(topic.Messages)
				}
			}
			assert.Equal(t, want, counts)

			r = sleec("replay", bag)
			assert.Equal(t, 0, r.status)
			assert.Contains(t, r.out, "holds no requests")
		})
	}
}

func statedCounts(t *testing.T, section, bag string) map[string]string {
	counts := map[string]string{}
	for _, row := range statedTopic.FindAllStringSubmatch(section, -1) {
		counts[row[1]+" "+row[2]] = row[3]
	}
	if len(counts) == 0 {
		metadata, err := os.ReadFile(bag + "/metadata.yaml")
		require.NoError(t, err)
		for _, row := range listedTopic.FindAllStringSubmatch(string(metadata), -1) {
			counts[row[2]+" "+row[3]] = row[1]
		}
		require.Len(t, counts, 94)
	}
	return counts
}

func TestAPublicBagOffersItsThermometer(t *testing.T) {
	bag := corpus.Path(t, "bags/06_sqlite_temperature")
	assert.Contains(t, replay(bag).err, "--remap vitals/temperature:=/my_temperature")
	// The second reading, by the bag's own README, is the room's and not a person's.
	assert.Contains(t, replay(bag, "--remap", "vitals/temperature:=/my_temperature").err, "The temperature reading is 22.964")
}
