version: "2"

linters:
  default: standard
  enable:
    - bidichk
    - copyloopvar
    - depguard
    - durationcheck
    - errorlint
    - gocheckcompilerdirectives
    - gocritic
    - intrange
    - makezero
    - mirror
    - nilnesserr
    - nolintlint
    - reassign
    - revive
    - unconvert
    - usestdlibvars
    - usetesting
    - wastedassign
  settings:
    depguard:
      rules:
        model:
          files: ["${config-path}/model/**", "!$test"]
          deny:
            - { pkg: allot/solver, desc: "imports run ui → solver → model" }
            - { pkg: allot/ui, desc: "imports run ui → solver → model" }
        no-terminal:
          files: ["${config-path}/model/**", "${config-path}/solver/**"]
          deny:
            - { pkg: allot/ui, desc: "imports run ui → solver → model" }
            - { pkg: github.com/charmbracelet, desc: "the model and the solver know no terminal" }
    nolintlint:
      require-explanation: true
      require-specific: true
  exclusions:
    presets: [comments, std-error-handling]

formatters:
  enable: [gofmt]

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
