# SPDX-License-Identifier: GPL-2.0-only

obj-$(CONFIG_VINKA_CORE)	+= vinka-core.o
obj-$(CONFIG_VINKA_3WIRE)	+= vinka-3wire.o
obj-$(CONFIG_VK1616)		+= vk1616.o
obj-$(CONFIG_VK1629B)		+= vk1629b.o
obj-$(CONFIG_VK16D32)		+= vk16d32.o
obj-$(CONFIG_VK16K33)		+= vk16k33.o
obj-$(CONFIG_VINKA_CONFIGFS)	+= configfs/
obj-$(CONFIG_VINKA_KUNIT_TEST)	+= tests/

vinka-3wire-y	:= chips/vinka-3wire.o
vk1616-y	:= chips/vk1616.o
vk1629b-y	:= chips/vk1629b.o
vk16d32-y	:= chips/vk16d32.o
vk16k33-y	:= chips/vk16k33.o

vinka-core-y := core.o folder.o openers.o textfile.o work.o
vinka-core-y += $(addprefix device/,bus.o device.o keys.o plan.o power.o scan.o sysfs.o wanted.o \
				    wiring.o)
vinka-core-y += $(addprefix panel/,light.o linedisp-files.o message.o mount.o panel.o picture.o \
				   sysfs.o text-files.o ticker.o tiles.o turn.o)
vinka-core-y += $(addprefix text/,charset.o digits.o font.o font-unicode.o layout.o matrix.o \
				  segments.o)
vinka-core-$(CONFIG_VINKA_KEYPAD)		+= device/keypad.o
vinka-core-$(CONFIG_VINKA_LEDS)			+= device/leds.o
vinka-core-$(CONFIG_VINKA_BACKLIGHT)		+= panel/backlight.o
vinka-core-$(CONFIG_VINKA_FB)			+= panel/fb.o
vinka-core-$(CONFIG_VINKA_TEXT_LINEDISP)	+= panel/linedisp-kernel.o
vinka-core-$(CONFIG_VINKA_TEXT_OWN)		+= panel/linedisp-own.o
