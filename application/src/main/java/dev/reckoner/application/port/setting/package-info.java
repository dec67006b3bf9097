/** Definition and configuration files as a tree of text, with every error reported at once. */
@NullMarked
package dev.reckoner.application.port.setting;

import org.jspecify.annotations.NullMarked;
