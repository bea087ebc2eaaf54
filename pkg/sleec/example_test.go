package sleec_test

import (
	"fmt"
	"log"

	"fuzzysleec/pkg/sleec"
)

func Example() {
	program, err := sleec.Load("walk.sleec", `
		EVENT WalkRequest, OpenDoor, OfferCoat, AskCarer
		MEASURE outside: numeric
		MEASURE frail: fuzzy boolean

		RULE Walk
		  WHEN WalkRequest
		  IF frail AND outside < 10 THEN OfferCoat AND OpenDoor
		  ELSE OpenDoor
		  WHEN UNKNOWN THEN AskCarer`, sleec.Options{FuzzyWords: []string{"frail"}})
	if err != nil {
		log.Fatal(err)
	}
	for _, measures := range []map[string]sleec.Value{
		{"outside": sleec.Number(4), "frail": sleec.Bool(true)},
		{"outside": sleec.Number(20)},
		{"outside": sleec.Number(4)},
	} {
		outcomes, err := program.Decide("WalkRequest", measures)
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(outcomes[0].Branch, outcomes[0].Actions, "unknown:", outcomes[0].Unknown)
	}
	// Output:
	// IF frail AND outside < 10 [OfferCoat OpenDoor] unknown: []
	// ELSE [OpenDoor] unknown: [frail]
	// WHEN UNKNOWN [AskCarer] unknown: [frail]
}

func ExampleErrors() {
	_, err := sleec.Load("door.sleec", `EVENT Knock, OpenDoor
MEASURE awake: boolean
RULE Door WHEN Knock IF awak then OpenDoor`, sleec.Options{})
	fmt.Println(err)
	// Output:
	// door.sleec:3:25: "awak" is not declared; did you mean "awake"?
	//     RULE Door WHEN Knock IF awak then OpenDoor
	//                             ^
	// door.sleec:3:30: "then" must be in capitals; write THEN
	//     RULE Door WHEN Knock IF awak then OpenDoor
	//                                  ^
}

func ExampleProgram_String() {
	program, err := sleec.Load("door.sleec",
		"EVENT Knock, Answer MEASURE awake: boolean RULE Door WHEN Knock IF awake THEN Answer, ELSE NOTHING", sleec.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print(program)
	// Output:
	// EVENT Knock
	// EVENT Answer
	// MEASURE awake: boolean
	//
	// RULE Door
	//   WHEN Knock
	//   IF awake THEN Answer
	//   ELSE NOTHING
}
