/** The way to an SFTP server, which sources and channels share. */
@NullMarked
package dev.reckoner.application.port.sftp;

import org.jspecify.annotations.NullMarked;
