"""How few vehicles meet the target?"""
