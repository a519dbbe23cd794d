package tomlfile_test

import (
	"fmt"

	"allot/model/tomlfile"
)

func ExampleParse() {
	_, err := tomlfile.Parse("spring.toml", []byte(`
[[unit]]
id = "law"
capcity = 20

[[task]]
id = "ada"
ranking = ["lwa"]
`))
	fmt.Println(err)
	// Output:
	// spring.toml:4: [[unit]] has no key "capcity"; did you mean "capacity"?
	// spring.toml:8: there is no unit "lwa"; did you mean "law"?
}
