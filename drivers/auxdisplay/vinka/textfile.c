// SPDX-License-Identifier: GPL-2.0-only
/*
 * A sysfs file that takes a line, however a program writes it
 *
 * Unbuffered programs write a line and its end apart, and that end is not an
 * empty line. Only a binary attribute can tell, since it sees the open file. It
 * must then also keep a text whole for whoever reads it in pieces.
 */

#include <linux/slab.h>
#include <linux/string.h>

#include "folder.h"
#include "openers.h"
#include "textfile.h"

static struct vinka_opener *start_reading(const struct vinka_textfile *textfile,
					  struct device *dev)
{
	char *page = (char *)get_zeroed_page(GFP_KERNEL);
	struct vinka_opener *reader;
	size_t len;

	if (!page)
		return NULL;

	len = textfile->show(dev, page);
	reader = kmalloc(struct_size(reader, text, len), GFP_KERNEL);
	if (reader) {
		reader->len = len;
		memcpy(reader->text, page, len);
	}
	free_page((unsigned long)page);

	return reader;
}

ssize_t vinka_textfile_read(struct file *file, struct kobject *kobj, vinka_bin_attribute *attr,
			    char *buf, loff_t pos, size_t count)
{
	struct device *dev = kobj_to_dev(kobj);
	struct list_head *openers = &vinka_folder_of(dev)->openers;
	struct vinka_opener *reader = vinka_opener_take(openers, file, pos);
	ssize_t ret;

	if (!reader || !reader->len) {
		kfree(reader);
		reader = start_reading(container_of(attr, struct vinka_textfile, bin), dev);
		if (!reader)
			return -ENOMEM;
	}

	ret = memory_read_from_buffer(buf, count, &pos, reader->text, reader->len);
	vinka_opener_keep(openers, reader, file, pos);

	return ret;
}

ssize_t vinka_textfile_write(struct file *file, struct kobject *kobj, vinka_bin_attribute *attr,
			     char *buf, loff_t pos, size_t count)
{
	const struct vinka_textfile *textfile = container_of(attr, struct vinka_textfile, bin);
	struct vinka_text text = { .bytes = (const u8 *)buf, .len = count };
	struct device *dev = kobj_to_dev(kobj);
	struct list_head *openers = &vinka_folder_of(dev)->openers;
	struct vinka_opener *writer = vinka_opener_take(openers, file, pos);
	bool in_line = writer && !writer->len, ends_line;
	const char *end;
	int ret;

	ret = vinka_text_trim(&text);
	end = (const char *)text.bytes + text.len;
	/* Sysfs hands over a longer write in pages */
	ends_line = count < PAGE_SIZE && memchr(end, '\n', buf + count - end);

	if (!ends_line && !writer) {
		writer = kmalloc(sizeof(*writer), GFP_KERNEL);
		if (!writer)
			return -ENOMEM;
	}

	if (!ret && (text.len || !in_line))
		ret = textfile->store(dev, &text);

	if (ends_line) {
		kfree(writer);
	} else {
		writer->len = 0;
		vinka_opener_keep(openers, writer, file, ret ? pos : pos + count);
	}

	return ret ?: count;
}
