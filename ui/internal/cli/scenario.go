package cli

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"allot/model/sheet"
	"allot/model/tomlfile"
	"allot/scenarios"
)

// builtIn gives the example of that name, unless a file has the name too.
func builtIn(name string) (scenarios.Example, bool) {
	if info, err := os.Stat(name); err == nil && !info.IsDir() {
		return scenarios.Example{}, false
	}
	return scenarios.Find(name)
}

// findScenario fails if name is neither a file nor a built-in example.
func findScenario(name string) error {
	if _, ok := builtIn(name); ok {
		return nil
	}
	if _, err := os.Stat(name); !errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	if _, err := os.Stat(name + ".toml"); err == nil {
		return fmt.Errorf("%s: there is no such file; did you mean %q?", name, name+".toml")
	}
	candidates := exampleNames()
	if near := nearNames(strings.TrimSuffix(name, ".toml"), candidates); len(near) > 0 {
		return fmt.Errorf("%s: there is no such file; did you mean the built-in example %q?", name, candidates[near[0]])
	}
	return fmt.Errorf("%s: there is no such file; check the name and the folder, or see: allot examples", name)
}

// loadScenario reads a file or a built-in example, and prints its warnings.
func loadScenario(cmd *cobra.Command, name string) (*tomlfile.File, error) {
	file, err := readScenario(name)
	if err != nil {
		return nil, err
	}
	for _, warning := range file.Warnings {
		notify(cmd, "%s", warning)
	}
	return file, nil
}

func readScenario(name string) (*tomlfile.File, error) {
	if example, ok := builtIn(name); ok {
		return tomlfile.ParseSparse(name, example.Source)
	}
	if err := findScenario(name); err != nil {
		return nil, err
	}
	file, err := tomlfile.LoadSparse(name)
	if err != nil && sheet.IsSheet(name) {
		return nil, fmt.Errorf("%s: this is a sheet, not a scenario; make one from it with: allot import %s -o scenario.toml", name, shellWord(name))
	}
	return file, err
}

func exampleNames() []string {
	var names []string
	for _, example := range scenarios.All() {
		names = append(names, example.Name)
	}
	return names
}
