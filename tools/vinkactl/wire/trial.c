// SPDX-License-Identifier: GPL-2.0-only
/* vinkactl wire: attaches a chip again and again, since a driver reads its node only at probe */

#include "attach/folder.h"
#include "attach/live.h"
#include "lib/borrow.h"
#include "lib/loan.h"
#include "lib/nodetext.h"
#include "lib/wait.h"
#include "wire/node.h"
#include "wire/survey.h"
#include "wire/trial.h"

static struct {
	const struct attachment *original;	/* NULL once there is nothing to undo */
	bool was_attached;
	bool ours;		/* the folder of that name is ours to remove */
	int grids;		/* as last asked for, or -1 */
	struct display *display;
} trial;

/* Nobody else can take its place in between. */
static void replace(const struct attachment *attachment)
{
	attach_lock();
	if (trial.ours && folder_exists(attachment->name))
		detach(attachment->name);
	attach_start(attachment);
	trial.ours = true;
	attach_keep();
	attach_unlock();
}

static void read_display(const struct attachment *attachment)
{
	char *folder = path_join(CONFIG_DIR, attachment->name);
	char *device = must_read(folder, "device");
	char *dir = xasprintf("/sys/bus/%s/devices/%s", attachment->kind == BUS_I2C ? "i2c" : "spi",
			      device);
	glob_t names = file_glob(dir, "vinka/*");

	if (!names.gl_pathc)
		die("%s has gone; see 'vinkactl doctor'", attachment->name);
	displays_free(trial.display, trial.display ? 1 : 0);
	trial.display = display_pick(basename(names.gl_pathv[0]));
	survey.display = trial.display;
	globfree(&names);
	free(dir);
	free(device);
	free(folder);
}

static void give_up(void)
{
	if (!trial.original || !trial.ours)
		return;
	if (trial.was_attached) {
		replace(trial.original);
		attach_await_udev();
	} else if (folder_exists(trial.original->name)) {
		detach(trial.original->name);
	}
}

void trial_start(const struct attachment *attachment, bool was_attached)
{
	trial.original = attachment;
	trial.was_attached = was_attached;
	trial.ours = was_attached;
	trial.grids = -1;
	at_stop(give_up);
}

/* Attaches the chip without wiring, to scan that many grids, or with 0 all. */
void trial_scan(int grids)
{
	struct attachment bare = *trial.original;

	if (grids == trial.grids)
		return;
	bare.fdt = node_without_wiring(trial.original->fdt, grids);
	replace(&bare);
	free(bare.fdt);
	trial.grids = grids;
	read_display(&bare);
	display_undim(trial.display);
}

void trial_finish(const struct attachment *result)
{
	replace(result);
	trial.original = NULL;
	read_display(result);
	/* A panel gets its text back, while a lone display will show the result. */
	if (!display_is_tile(trial.display))
		loans_keep();
	attach_await_udev();
}
