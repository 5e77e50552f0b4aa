# SPDX-License-Identifier: GPL-2.0-only

obj-$(CONFIG_VINKA_KUNIT_TEST) += vinka-kunit.o

vinka-kunit-y := charset-test.o font-test.o keys-test.o layout-test.o matrix-test.o \
		 plan-test.o random-test.o released-test.o ticker-test.o turn-test.o
