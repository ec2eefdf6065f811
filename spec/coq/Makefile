# `make` checks every proof, and fails unless each theorem in Assumptions.v assumes nothing.
# It takes `coqc` if there is one, and otherwise `rocq`. It is tested with Coq 8.16.
SOURCES := $(wildcard Common/*.v Sec/*.v Ref/*.v Proofs/*.v Certificate.v)
HAS_COQC := $(shell command -v coqc)
COQC := $(if $(HAS_COQC),coqc,rocq compile) -q -R . Agt
COQDEP := $(if $(HAS_COQC),coqdep,rocq dep) -R . Agt

assumptions: $(SOURCES:.v=.vo)
	$(COQC) Assumptions.v >assumptions.log
	@cat assumptions.log
	@test "$$(grep -c '^Closed under the global context' assumptions.log)" = "$$(grep -c 'Print Assumptions' Assumptions.v)"

%.vo: %.v
	$(COQC) $<

.dependencies: $(SOURCES)
	$(COQDEP) $^ >$@

clean:
	find . \( -name '*.vo' -o -name '*.vo[ks]' -o -name '*.glob' -o -name '.*.aux' \) -delete
	rm -f .dependencies assumptions.log

include .dependencies

.PHONY: assumptions clean
.DELETE_ON_ERROR:
