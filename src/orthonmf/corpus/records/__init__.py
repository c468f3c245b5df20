"""Readers of mail, of chats and of bibliographic records."""
