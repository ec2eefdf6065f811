# `make` checks every proof with Coq 8.16, and fails unless each theorem in Assumptions.v assumes nothing.
SOURCES := $(wildcard Common/*.v Sec/*.v Ref/*.v Proofs/*.v Certificate.v)
COQC := coqc -q -R . Agt

assumptions: $(SOURCES:.v=.vo)
	$(COQC) Assumptions.v >assumptions.log
	@cat assumptions.log
	@test "$$(grep -c '^Closed under the global context' assumptions.log)" = "$$(grep -c 'Print Assumptions' Assumptions.v)"

%.vo: %.v
	$(COQC) $<

.dependencies: $(SOURCES)
	coqdep -R . Agt $^ >$@

clean:
	find . \( -name '*.vo' -o -name '*.vo[ks]' -o -name '*.glob' -o -name '.*.aux' \) -delete
	rm -f .dependencies assumptions.log

include .dependencies

.PHONY: assumptions clean
.DELETE_ON_ERROR:
