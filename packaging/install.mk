# SPDX-License-Identifier: GPL-2.0-only
# Included by the top Makefile. See Documentation/install.md.

# Its default for KDIR is no choice of the user's, and must not turn DKMS off.
install-options = DESTDIR="$(DESTDIR)" PREFIX="$(PREFIX)" DKMS="$(DKMS)" \
	KDIR="$(if $(filter file,$(origin KDIR)),,$(KDIR))"

install: ## install everything; takes DESTDIR=, PREFIX=, KDIR= and DKMS=yes|no
	@$(install-options) packaging/install

uninstall: ## remove all that "make install" added; takes DESTDIR=
	@$(install-options) packaging/install --remove

deb: ## the Debian packages, in build/deb/
	@packaging/mkdeb build/deb

test-install: ## install in a clean Debian, boot it, use the displays and purge
	@tools/testing/install/prove $(T)

.PHONY: install uninstall deb test-install
