# tables, test, nightly, golden and docs need only Go and make. "make help" lists the targets.
GO       ?= go
PYTHON   ?= /usr/bin/python3
FUZZTIME ?= 30s
VERSION  ?= $(or $(shell git describe --tags --always --dirty 2>/dev/null),devel)

DESIGNTAB := bin/designtab
GOLDEN    := testdata/golden
FRESH     := out/.nightly
MODULE    := github.com/designtab/designtab
API       := .ci/apidiff/released.export
APIDIFF   := $(GO) tool -modfile=.ci/apidiff/go.mod apidiff -m

GOLANGCI   ?= $(GO) tool -modfile=.ci/tools/go.mod golangci-lint
ACTIONLINT ?= $(GO) tool -modfile=.ci/actionlint/go.mod actionlint

.PHONY: tables build test nightly golden fresh docs lint lint-bench lint-js api render fuzz bench slurm dist dist-test help

tables: build ## write every bundled spec's tables under out/
	$(DESIGNTAB) run specs

build: ## build bin/designtab
	$(GO) build -ldflags "-X main.release=$(VERSION)" -o $(DESIGNTAB) ./cmd/designtab

test: ## run the tests, which fail if the golden tables or the generated docs are stale
	$(GO) test ./...

nightly: fresh ## regenerate the tables and diff them against the golden ones; takes DIFF_FLAGS
	$(DESIGNTAB) diff $(GOLDEN) $(FRESH) $(DIFF_FLAGS)

golden: fresh ## accept today's tables as the golden ones, and print what that changes
	$(DESIGNTAB) diff $(GOLDEN) $(FRESH) --limit 50 || test $$? -eq 1
	rm -rf $(GOLDEN)
	cp -R $(FRESH) $(GOLDEN)
	@echo "Accepted into $(GOLDEN). Review it with git diff, and commit it."

fresh: build
	rm -rf $(FRESH)
	$(DESIGNTAB) run specs --strict --format csv --out $(FRESH) --quiet

docs: ## regenerate the model reference and the JSON Schema
	$(GO) test ./cmd/cli -run TestGeneratedDocs -count=1 -update

lint: ## run go vet, golangci-lint, actionlint and apidiff
	$(GO) vet -tags render ./...
	$(GOLANGCI) run ./...
	$(ACTIONLINT) .github/workflows/*.yml docs/nightly.yml
	breaks=$$($(APIDIFF) -incompatible $(API) $(MODULE)) && echo "$$breaks" && test -z "$$breaks"

lint-bench: ## check the benchmark's Python and C; needs flake8, mypy, a C compiler and libxlsxwriter
	flake8 --max-line-length 120 --per-file-ignores 'rival.py:E501' testdata/bench
	mypy --strict --cache-dir /dev/null testdata/bench/bench.py
	mypy --strict --cache-dir /dev/null --ignore-missing-imports testdata/bench/highs.py
	$(CC) -Wall -Wextra -Werror -fsyntax-only testdata/bench/rival.c

lint-js: ## check the scripts of the catalog and the pages with TypeScript and ESLint; needs npm
	npm ci --prefix .ci/js --silent
	.ci/js/node_modules/.bin/tsc -p .ci/js
	.ci/js/node_modules/.bin/eslint -c .ci/js/eslint.config.mjs sweep/internal/catalog/*.js sweep/serve/static/*.js

api: ## take today's exported API as the released one, which lint holds later changes to
	GOFLAGS=-trimpath $(APIDIFF) -w $(API) $(MODULE)

render: ## test the pages, PDFs, workbooks and drawings; needs Chromium, LibreOffice, pdftotext and python3-ezdxf
	$(GO) test -tags render ./cmd/cli -run TestRender -count=1

fuzz: ## fuzz the readers of quantities, specs, lists and tables, each for FUZZTIME
	$(GO) test ./engine/units -run '^$$' -fuzz FuzzParse -fuzztime $(FUZZTIME)
	$(GO) test ./sweep/spec -run '^$$' -fuzz FuzzParse -fuzztime $(FUZZTIME) -fuzzminimizetime 20x
	$(GO) test ./sweep/internal/caselist -run '^$$' -fuzz FuzzList -fuzztime $(FUZZTIME) -fuzzminimizetime 20x
	$(GO) test ./sweep/internal/caselist -run '^$$' -fuzz FuzzSheet -fuzztime $(FUZZTIME) -fuzzminimizetime 20x
	$(GO) test ./sweep/export -run '^$$' -fuzz FuzzRun -fuzztime $(FUZZTIME) -fuzzminimizetime 20x
	$(GO) test ./sweep/diff -run '^$$' -fuzz FuzzCompare -fuzztime $(FUZZTIME) -fuzzminimizetime 20x

bench: build ## time designtab against its rivals, and its growth; takes PARTS
	$(PYTHON) -B testdata/bench/bench.py $(DESIGNTAB) $(PARTS)

slurm: build ## test sharding on a one-node Slurm cluster; needs Slurm, munge and root
	.ci/slurm-test $(DESIGNTAB)

dist: ## build the release archives under dist/; takes VERSION
	.ci/dist $(VERSION)

dist-test: dist ## run the unpacked archive, and a go install of HEAD, in empty folders
	.ci/dist-test

help:
	@grep -E '^[a-z-]+:.*## ' Makefile | sed 's/:.*## /:/' | awk -F: '{ printf "%-10s %s\n", $$1, $$2 }'
